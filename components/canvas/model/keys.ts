type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** The character that a key press types, if it types one. AltGr arrives as Ctrl and Alt together. */
export function typedCharacter({ key, ctrlKey, metaKey, altKey }: KeyPress): string | null {
  return [...key].length === 1 && key !== " " && !metaKey && (!ctrlKey || altKey) ? key : null;
}

/** A key press as the table of actions writes it: `N`, `?`, `Shift+ArrowUp`, `Mod+Shift+Z`. */
export function chordOf(press: KeyPress): string {
  const hasMod = (press.ctrlKey || press.metaKey) && !press.altKey;
  // On a Greek or Cyrillic layout, Ctrl with the key in the place of Z still undoes.
  const key = hasMod && /^[^\p{ASCII}]$/u.test(press.key) ? press.code.replace(/^Key/, "") : press.key;
  const isLetter = /^[a-z]$/i.test(key);
  // Shift is part of how a sign such as ? is typed, and differs between layouts.
  const isSign = key.length === 1 && !isLetter;
  return [
    hasMod && "Mod",
    press.altKey && !isSign && "Alt",
    press.shiftKey && !isSign && "Shift",
    isLetter ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join("+");
}

const KEY_SIGNS = new Map([
  ["ArrowLeft", "←"],
  ["ArrowRight", "→"],
  ["ArrowUp", "↑"],
  ["ArrowDown", "↓"],
  ["Escape", "Esc"],
  ["Delete", "Del"],
]);

export function showChord(chord: string): string {
  const mod = /Mac|iPhone|iPad/.test(navigator.platform) ? "⌘" : "Ctrl";
  return chord.replace(/\w{2,}/g, (name) => (name === "Mod" ? mod : (KEY_SIGNS.get(name) ?? name)));
}
