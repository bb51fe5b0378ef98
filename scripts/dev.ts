import { Command } from "commander";
import { addServerCommands } from "@/server/cli/server-commands";
import { ensureBundles } from "./setup/bundles.js";

await ensureBundles();
const program = new Command("powerset");
addServerCommands(program, true);
await program.parseAsync(["serve", ...process.argv.slice(2)], { from: "user" });
