/** `npm run bench:class`: a whole class on the production server, driven over loopback. It reads /proc, so needs Linux. */
import { availableParallelism, cpus, loadavg } from "node:os";
import { InvalidArgumentError, program } from "commander";
import { report } from "./report";
import { runClass } from "./run-class";
import { GROUP_SIZE } from "./seed-class";

const MOST_STUDENTS = 8_000;
const MOST_SECONDS = 300;

function upTo(most: number, step = 1): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (value >= step && value <= most && value % step === 0) return value;
    throw new InvalidArgumentError(`Give a number from ${step} to ${most}, in steps of ${step}.`);
  };
}

const classSizes = (text: string): number[] => text.split(",").map(upTo(MOST_STUDENTS, GROUP_SIZE));

const { students, seconds, signIns, profile } = program
  .name("npm run bench:class --")
  .option("--students <sizes>", "class sizes to try in turn, such as 1000,1500,2000", classSizes, [1_000])
  .option("--seconds <count>", "the length of each stage but the rush of submissions", upTo(MOST_SECONDS), 15)
  .option("--sign-ins <count>", "how many type a password; the rest are signed in already", upTo(MOST_STUDENTS), 1_000)
  .option("--profile <folder>", "write a CPU profile of the server for each stage, which slows it")
  .parse()
  .opts<{ students: number[]; seconds: number; signIns: number; profile?: string }>();

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0]} at the start.`,
);
for (const size of students) {
  console.log(`\n${report(await runClass({ students: size, seconds, signIns, profileFolder: profile }))}`);
}
