// Generates the text of documents that graphql 17 parses. They need not be valid.
import * as fc from "fast-check";

/** Tokens, as nested lists. A string stands for itself. */
const seq = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)));
const optional = (...parts) => fc.oneof(fc.constant([]), seq(...parts));
const some = (part, minLength = 1) => fc.array(part, { minLength, maxLength: 3 });
const words = (text) => fc.constantFrom(...text.split(" "));

const name = words(
  "a b _c1 on onlineUser query mutation subscription fragment type schema extend scalar union " +
    "input implements repeatable directive true null nullsLast true_color constructor __proto__",
);
const fragmentName = words("F G onlineUser query fragment type");
const variable = seq("$", words("on off text unset query"));

const pieces = (...choices) =>
  fc.array(fc.constantFrom(...choices), { maxLength: 7 }).map((all) => all.join(""));
const TRICKY = ["a", " ", "\t", "#", "{", ")", "]", ",", "...", "é", "🌍", "\u2028", "\uFEFF"];
const ESCAPES = String.raw`\" \\ \/ \n \r \b \u00e9 \uD83D\uDE00 \u{1F600} \u{0} \u{0022}`;
const string = fc.oneof(
  pieces(...TRICKY, ...ESCAPES.split(" "), "u{41}").map((text) => `"${text}"`),
  pieces(...TRICKY, "\n", "\n  ", "\r", "\r\n\t", '\\"""', '" ', '"" ', "\\n", "\\ ").map(
    (text) => `"""${text}"""`,
  ),
);
const description = optional(string);

function value(depth, isConstant) {
  const scalars = [words("true false"), string, name, words("0 -12 1.5 -1e+3 2E-2")];
  if (!isConstant) scalars.push(variable);
  if (depth === 0) return fc.oneof(...scalars);
  const inner = value(depth - 1, isConstant);
  return fc.oneof(
    ...scalars,
    seq("[", some(inner, 0), "]"),
    seq("{", some(seq(name, ":", inner), 0), "}"),
  );
}

const anyArguments = (isConstant = false, key = name) =>
  optional("(", some(seq(key, ":", value(2, isConstant))), ")");
const constantDirectives = some(seq("@", name, anyArguments(true)), 0);
const condition = seq("if", ":", fc.oneof(words("true false"), variable));
const label = seq("label", ":", fc.oneof(string, string, variable));
const directives = fc.array(
  fc.oneof(
    seq("@", words("defer stream"), optional("(", label, optional(condition), ")")),
    seq("@", words("skip include defer"), "(", condition, ")"),
    seq("@", name, anyArguments()),
  ),
  { maxLength: 2 },
);

const type = fc.oneof(seq(name, optional("!")), seq("[", "[", name, "!", "]", "]", optional("!")));
const defaultValue = optional("=", value(1, true));
const variableDefinitions = optional(
  "(",
  some(seq(description, variable, ":", type, defaultValue, constantDirectives)),
  ")",
);

function selectionSet(depth) {
  const field = seq(optional(name, ":"), name, anyArguments(), directives);
  const spread = seq("...", fragmentName, anyArguments(false, words("on off text")), directives);
  if (depth === 0) return seq("{", some(fc.oneof(field, spread), 0), "}");
  const inner = selectionSet(depth - 1);
  const inline = seq("...", optional("on", name), directives, inner);
  return seq("{", some(fc.oneof(field, spread, seq(field, inner), inline)), "}");
}

const selections = selectionSet(2);
const operation = fc.oneof(
  selections,
  seq(
    description,
    words("query mutation subscription"),
    optional(name),
    variableDefinitions,
    directives,
    selections,
  ),
);
const fragment = seq(
  seq(description, "fragment", fragmentName, variableDefinitions),
  seq("on", name, directives, selections),
);

const inputValues = some(seq(description, name, ":", type, defaultValue, constantDirectives));
const parameters = optional("(", inputValues, ")");
const fields = seq("{", some(seq(description, name, parameters, ":", type)), "}");
const separated = (by, item) => seq(optional(by), item, optional(by, item));
const typeSystemDefinition = fc.oneof(
  seq(
    fc.oneof(description, fc.constant("extend")),
    fc.oneof(
      seq("schema", "@", name, optional("{", words("query mutation"), ":", name, "}")),
      seq("scalar", name, constantDirectives),
      seq(
        seq(words("type interface"), name, optional("implements", separated("&", name))),
        seq(constantDirectives, optional(fields)),
      ),
      seq("union", name, constantDirectives, optional("=", separated("|", name))),
      seq("enum", name, constantDirectives, optional("{", words("A query fragment"), "}")),
      seq("input", name, constantDirectives, optional("{", inputValues, "}")),
    ),
  ),
  seq(
    seq(description, "directive", "@", name, parameters, constantDirectives),
    seq(optional("repeatable"), "on", separated("|", words("FIELD QUERY"))),
  ),
  seq("extend", "directive", "@", name, "@", name),
);

const IGNORED = ["", "", "", " ", ",", "\n", "\r", "\t", "\uFEFF", '# " { \u2028 query\r', "#\n"];

/** Joins tokens with any of the things that may stand between them, or with nothing. */
function texts(definitions) {
  return fc
    .tuple(definitions, fc.array(fc.constantFrom(...IGNORED), { minLength: 1 }))
    .map(([tokens, gaps]) =>
      tokens.flat(Infinity).reduce((text, token, at) => {
        const wouldJoin = /^(\w\w|"")$/.test(text.slice(-1) + token[0]);
        return text + (gaps[at % gaps.length] || (wouldJoin ? " " : "")) + token;
      }, ""),
    );
}

export const executableDocuments = texts(
  seq(some(fragment, 0), some(operation), some(fragment, 0)),
);

/** A few of these do not parse, such as `extend type a` with nothing after it. */
export const mixedDocuments = texts(
  seq(
    some(fc.oneof(typeSystemDefinition, fragment), 0),
    operation,
    some(fc.oneof(typeSystemDefinition, fragment, fragment, operation), 0),
  ),
);
