export const LF = 10;
export const CR = 13;
/** Also the highest byte that counts as white space. */
export const SPACE = 32;
export const QUOTE = 34;
export const COMMA = 44;
export const DASH = 45;
export const COLON = 58;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
/** The last ASCII byte. Those of a byte-order mark lie above it. */
export const DEL = 127;
