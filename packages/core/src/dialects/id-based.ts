import { ProtocolError } from "../errors/errors.ts";
import { enforce } from "../errors/limits.ts";
import type { Fields } from "../util/values.ts";
import { type Announcement, type Errors, type Patch, readLabel, readPath } from "./patch.ts";

/** The id-based dialect, whose `incremental` and `completed` entries name a `pending` one. */
export function createIdBasedReader(maxFragments: number) {
  // Completed ids stay, because Yoga can complete one twice. Ids count up from 0, which makes an
  // object faster than a Map.
  const announcements: Record<string, Announcement | undefined> = Object.create(null);
  let count = 0;

  function lookUp({ id }: Fields): Announcement {
    const announcement = announcements[toKey(id)];
    if (!announcement) throw new ProtocolError("used an id that it never announced", id);
    return announcement;
  }

  return {
    pending: (entry: Fields, errors: Errors): Patch => {
      enforce("maxFragments", maxFragments, ++count);
      const key = toKey(entry.id);
      const path = readPath(entry.path);
      const label = readLabel(entry);
      const earlier = announcements[key];
      // A stream that is announced again goes on, or its next items would overwrite its first.
      const appended = earlier && toKey(earlier.path) === toKey(path) ? earlier.appended : 0;
      const announcement = (announcements[key] = { path, label, appended, recipients: undefined });
      return { kind: "pending", path, label, errors, announcement };
    },

    incremental: (entry: Fields, errors: Errors): Patch => {
      const announcement = lookUp(entry);
      const { path, label, appended: index } = announcement;
      const { data, items } = entry;
      const kind = items != null ? "items" : data != null ? "data" : "failed";
      if (Array.isArray(items)) announcement.appended += items.length;
      const patch = {
        kind,
        path,
        label,
        errors,
        value: items ?? data,
        index,
        announcement,
      } as const;
      if (!entry.subPath || kind === "failed") return patch;

      // Joined on demand, or each short entry would hold its own copy of a long announced path.
      const subPath = readPath(entry.subPath);
      return {
        ...patch,
        get path() {
          return [...path, ...subPath];
        },
      };
    },

    completed: (entry: Fields, errors: Errors): Patch => {
      // graphql 17.0 also reports a failure under nested fragments that it has yet to announce.
      if (errors.length > 0 && count > 0 && !announcements[toKey(entry.id)]) {
        return { kind: "errors", path: [], label: undefined, errors };
      }
      const announcement = lookUp(entry);
      const { path, label } = announcement;
      const kind = errors.length > 0 ? "failed" : "completed";
      return { kind, path, label, errors, announcement };
    },
  };
}

function toKey(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}
