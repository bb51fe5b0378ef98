/** Past any of these comes a quick refusal that names the limit. */
export const LIMITS = {
  states: 500,
  transitions: 10_000,
  symbols: 256,
  nameLength: 100,
  labelLength: 100,
  notes: 200,
  noteLength: 2_000,
  fields: 5_000,
  fieldLength: 10_000,
  /** Of all a diagram's text together, so that any diagram within the limits fits in an upload. */
  diagramTextLength: 1_000_000,
  uploadBytes: 5 * 1024 * 1024,
  zipFiles: 2_000,
  zipUnpackedBytes: 100 * 1024 * 1024,
  expressionLength: 10_000,
  expressionDepth: 200,
  appSubsetStates: 100_000,
  commandLineSubsetStates: 2_000_000,
} as const;
