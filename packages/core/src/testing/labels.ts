import type { Path } from "../result/result.ts";
import type { Piece } from "./pieces.ts";
import { labelAsWritten, nameAsWritten } from "./relay.ts";

/** The ways to name a piece, from the most exact. A label wins over a fragment of the same name. */
const NAMINGS: ((piece: Piece) => string | undefined)[] = [
  ({ label }) => label,
  ({ label }) => label && labelAsWritten(label),
  ({ name }) => name,
  ({ label, name }) =>
    label && label !== labelAsWritten(label) ? name && nameAsWritten(name) : undefined,
];

/** The first of `pieces` that a step's label and path stand for. */
export function findPiece<T extends Piece>(
  pieces: readonly T[],
  label: string | undefined,
  path: Path | undefined,
): T | undefined {
  const atPath = pieces.filter((piece) => !path || piece.path.join() === path.join());
  if (label === undefined) return atPath[0];
  for (const naming of NAMINGS) {
    const piece = atPath.find((candidate) => naming(candidate) === label);
    if (piece) return piece;
  }
  return undefined;
}

const MAX_LISTED = 20;

/** Lists pieces for an error message, each by a name that a step takes. */
export function listPieces(pieces: readonly Piece[]): string {
  const listed = pieces.slice(0, MAX_LISTED).map((piece) => {
    const name = piece.label === undefined ? piece.name : labelAsWritten(piece.label);
    const items = piece.kind === "stream" ? ` (${piece.items.length} left)` : "";
    const title = name === undefined ? "without a label" : JSON.stringify(name);
    return `${piece.kind} ${title} at ${JSON.stringify(piece.path)}${items}`;
  });
  if (pieces.length > MAX_LISTED) listed.push(`and ${pieces.length - MAX_LISTED} more`);
  return listed.join(", ") || "nothing";
}
