import { ProtocolError } from "../errors.ts";
import type { Fields } from "../values.ts";
import {
  type Announcement,
  NO_ERRORS,
  type Patch,
  readErrors,
  readLabel,
  readPath,
} from "./patch.ts";

/** The id-based dialect, whose `incremental` and `completed` entries name a `pending` one. */
export function createIdBasedReader() {
  // Completed ids stay, because Yoga can complete one twice. Not a Map, since ids count up from 0.
  const announcements: Record<string, Announcement | undefined> = Object.create(null);

  function lookUp({ id }: Fields): Announcement {
    const announcement = announcements[toKey(id)];
    if (!announcement) throw new ProtocolError("used an id that it never announced", id);
    return announcement;
  }

  return {
    pending(entry: Fields): Patch {
      const path = readPath(entry.path);
      const label = readLabel(entry);
      const announcement = { path, label, appended: 0, tracked: undefined };
      announcements[toKey(entry.id)] = announcement;
      return { kind: "pending", path, label, errors: NO_ERRORS, announcement };
    },

    incremental(entry: Fields): Patch {
      const announcement = lookUp(entry);
      const { label, appended: index } = announcement;
      const { data, items, subPath } = entry;
      const path = subPath ? [...announcement.path, ...readPath(subPath)] : announcement.path;
      const errors = readErrors(entry.errors);
      if (items != null) {
        if (Array.isArray(items)) announcement.appended += items.length;
        return { kind: "items", path, label, errors, value: items, index, announcement };
      }
      const kind = data == null ? "failed" : "data";
      return { kind, path, label, errors, value: data, announcement };
    },

    completed(entry: Fields): Patch {
      const announcement = lookUp(entry);
      const { path, label } = announcement;
      const errors = readErrors(entry.errors);
      return {
        kind: errors.length > 0 ? "failed" : "completed",
        path,
        label,
        errors,
        announcement,
      };
    },
  };
}

function toKey(id: unknown): string {
  return typeof id === "string" ? id : JSON.stringify(id);
}
