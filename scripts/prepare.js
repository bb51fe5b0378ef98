// npm runs this in two cases. Installing from a git URL needs the whole package built. Installing a checkout's
// dependencies should stay quick, and each command there builds what it needs.
import { join } from "node:path";
import { root } from "./setup/stamps.js";

// npm sets the first while it prepares a git dependency, and the second to the folder in which it was started.
const { _PACOTE_NO_PREPARE_, INIT_CWD = root } = process.env;
if (_PACOTE_NO_PREPARE_ || !join(INIT_CWD, "/").startsWith(root)) await import("./build-package.js");
