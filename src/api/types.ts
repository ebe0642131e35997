import type { ReportedFinding } from '../report/report.js';
import type { Release, Year } from '../syntax/release.js';

export interface Options {
  /** The code is no older than this year or release. Without it, the age is detected. */
  readonly from?: 2011 | Year | Release;
  /** The last step to run. The default is 2015. */
  readonly to?: Year;
  /** Run only the rules with these ids. */
  readonly only?: readonly string[];
  /** Leave out the rules with these ids. */
  readonly skip?: readonly string[];
}

export interface SourceOptions extends Options {
  /** The name to give in findings. One that ends in `.md` makes the text Markdown. */
  readonly path?: string;
}

export interface SourceResult {
  readonly text: string;
  readonly isChanged: boolean;
  /** How many rewrites each rule made. */
  readonly rewrites: Readonly<Record<string, number>>;
  /** Their places are in the upgraded text. */
  readonly findings: readonly ReportedFinding[];
}

export interface PathOptions extends Omit<Options, 'to'> {
  /** The last step to run, or an edition, which implies `build`. The default is 2015. */
  readonly to?: Year | 2018 | 2021 | 2024;
  /** Make a Cargo package, and repair what the compiler rejects. It needs a Rust toolchain. */
  readonly build?: boolean;
  /** Write nothing, and give each change's `diff`. */
  readonly dryRun?: boolean;
  /** Upgrade the Markdown files in folders too. */
  readonly docs?: boolean;
  /** Patterns in the syntax of `.gitignore`, relative to the current folder. */
  readonly exclude?: readonly string[];
  /** The most worker threads to use. The default is one for each core. */
  readonly jobs?: number;
}
