import { recoverAdministrator } from "../auth/recovery";
import { createDatabase } from "../database/client";
import { migrate } from "../database/migrate";
import { createPool } from "../database/pool";
import { withStorage } from "../database/storage";
import { createLog } from "../log";
import { OperatorError } from "../operator-error";
import { isRefusal } from "../refusal";
import { type Runtime, setRuntime } from "../runtime";
import { type Flags, readConfiguration } from "../settings";

export async function admin(login: string | undefined, flags: Flags): Promise<void> {
  const configuration = readConfiguration(flags);
  const { name, path } = await withStorage(configuration, async (url) => {
    await migrate(url);
    const log = createLog("error");
    const pool = createPool(url, 2, log);
    setRuntime({ pool, database: createDatabase(pool), log } as Runtime);
    try {
      return await recoverAdministrator(login);
    } catch (error) {
      throw isRefusal(error) ? new OperatorError(error.message) : error;
    } finally {
      await pool.end();
    }
  });
  const link = (configuration.publicUrl ?? `http://127.0.0.1:${configuration.port}`) + path;
  const forPeople = `${name} is an administrator. While the server runs, this one-time link sets a new password:\n  ${link}`;
  console.log(flags.json ? JSON.stringify({ name, link }) : forPeople);
}
