const SETTING = /^(POWERSET_|OIDC_|NEXTAUTH_|PG|(DATABASE_URL|REDIS_URL|PORT|NODE_OPTIONS|FORCE_COLOR)$)/;

/** The shell's environment without its Powerset settings, so that no test can touch a real installation. */
export function ownEnvironment(settings: Readonly<Record<string, string>> = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !SETTING.test(name));
  return { ...Object.fromEntries(inherited), ...settings } as NodeJS.ProcessEnv;
}
