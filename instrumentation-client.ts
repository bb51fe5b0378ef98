import { config } from "zod/v4/core";

// Otherwise zod tries `new Function`, and the browser reports a breach of the content security policy.
config({ jitless: true });
