/**
 * The only ways a diagram changes. One gesture is one batch of these. Edits to different fields never overwrite each
 * other, and an edit to something that is gone does nothing.
 */
export type Edit =
  | { kind: "add-state"; id: string; name: string; x: number; y: number }
  | { kind: "move-state"; id: string; x: number; y: number }
  | { kind: "rename-state"; id: string; name: string }
  | { kind: "set-accepting"; id: string; accepting: boolean }
  | { kind: "set-start"; id: string | null }
  | { kind: "remove-state"; id: string }
  | { kind: "add-transition"; from: string; read: string; to: string }
  | { kind: "remove-transition"; from: string; read: string; to: string }
  | { kind: "set-bend"; from: string; to: string; amount: number | null }
  | { kind: "add-symbol"; symbol: string }
  | { kind: "remove-symbol"; symbol: string }
  | { kind: "add-note"; id: string; text: string; x: number; y: number }
  | { kind: "move-note"; id: string; x: number; y: number }
  | { kind: "edit-note"; id: string; text: string }
  | { kind: "remove-note"; id: string }
  | { kind: "set-field"; key: string; text: string };
