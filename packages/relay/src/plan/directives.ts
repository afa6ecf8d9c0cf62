const DIRECTIVE = /@\s*(defer|stream)\b/;

/** Whether a text surely has no `@defer` or `@stream`. One in a string or a comment counts too. */
export const isPlainText = (text: string | null | undefined): text is string =>
  text != null && !DIRECTIVE.test(text);
