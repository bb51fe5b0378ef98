import { QUOTED } from "./labels.ts";

const ENTITIES = new Map(
  Object.entries({
    amp: "&",
    lt: "<",
    gt: ">",
    quot: '"',
    apos: "'",
    nbsp: " ",
    epsilon: "ε",
    epsi: "ε",
    lambda: "λ",
    Lambda: "Λ",
    rarr: "→",
    empty: "∅",
    phi: "ϕ",
    delta: "δ",
    ast: "*",
    vert: "|",
  }),
);

const COMMANDS = new Map(
  Object.entries({
    epsilon: "ε",
    varepsilon: "ε",
    lambda: "λ",
    Lambda: "Λ",
    emptyset: "∅",
    varnothing: "∅",
    empty: "∅",
    phi: "ϕ",
    varphi: "ϕ",
    Phi: "ϕ",
    rightarrow: "→",
    Rightarrow: "→",
    longrightarrow: "→",
    to: "→",
    leftarrow: "←",
    ast: "*",
    star: "*",
    delta: "δ",
    Delta: "Δ",
    Sigma: "Σ",
    lbrace: "{",
    rbrace: "}",
    left: "",
    right: "",
    quad: " ",
  }),
);

/** Office's Symbol and Wingdings fonts leave private-use characters in pasted text. */
const OFFICE_SIGNS = new Map(
  Object.entries({ "\uf065": "ε", "\uf06c": "λ", "\uf04c": "Λ", "\uf0c6": "∅", "\uf0ae": "→", "\uf0e0": "→" }),
);

const QUOTED_PARTS = new RegExp(`(${QUOTED})`);

/** The character for `amp`, `#949` or `#x3b5`. */
export function characterOfEntity(name: string): string | undefined {
  const number = /^#(?:x([\da-f]+)|(\d+))$/i.exec(name);
  if (!number) return ENTITIES.get(name);
  const codePoint = number[1] ? Number.parseInt(number[1], 16) : Number(number[2]);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}

export function decodeEntities(text: string): string {
  return text.replace(/&(#?\w+);/g, (entity, name: string) => characterOfEntity(name) ?? entity);
}

export function stripTags(html: string): string {
  return html.replace(/<br\b[^<>]*>/gi, "\n").replace(/<\/?(?:su[bp]|b|i|u|em|strong|font|span|code)\b[^<>]*>/gi, "");
}

/** What a reader sees of text with LaTeX or Markdown in it: `$\{q_0\}$` is `{q0}`. Quoted text is left as it is. */
export function plainText(marked: string): string {
  return marked
    .split(QUOTED_PARTS)
    .map((part, index) => (index % 2 === 1 ? part : withoutMarkup(part)))
    .join("")
    .trim();
}

function withoutMarkup(text: string): string {
  return text
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]|\ufe0f/g, "")
    .replace(/[\uf000-\uf0ff]/g, (sign) => OFFICE_SIGNS.get(sign) ?? sign)
    .replace(/`([^`]+)`/g, "$1")
    .replace(/\*\*([^*]+)\*\*/g, "$1")
    .replace(/\\(?:text\w{0,4}|math\w{2,4})\{([^{}]*)\}/g, "$1")
    .replace(/(?<!\\)\$\$?((?:\\.|[^$\\])+)\$\$?|\\\((.{1,200}?)\\\)/g, (_, dollars?: string, brackets?: string) =>
      (dollars ?? brackets ?? "").replace(/(?<!\\)[_^](?:\{([^{}]*)\})?|\\[,;! ]/g, "$1"),
    )
    .replace(/\\([a-zA-Z]+)/g, (command, name: string) => COMMANDS.get(name) ?? command)
    .replace(/\\([{}*_#$|&])/g, "$1");
}
