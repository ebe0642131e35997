import { distinctErrors, jsonLines, type Checker, type RustcMessage } from './messages.js';
import { run, type Outcome } from './process.js';
import { DIAGNOSTIC_FLAGS } from './rustc.js';
import type { Toolchain } from './toolchain.js';

interface CargoMessage {
  readonly reason: string;
  readonly message?: RustcMessage;
}

/** A package in the scratch copy. */
export interface CargoPackage {
  readonly directory: string;
  /** Where Cargo builds, unless the user has set `CARGO_TARGET_DIR`. */
  readonly output: string;
}

function runCargo({ cargo }: Toolchain, { directory, output }: CargoPackage, args: string[]): Promise<Outcome> {
  const { RUSTFLAGS, CARGO_TARGET_DIR = output } = process.env;
  // The variable hides Cargo's configuration, whereas `--config` adds to it.
  const flags: Record<string, string> =
    RUSTFLAGS === undefined ? {} : { RUSTFLAGS: [RUSTFLAGS, ...DIAGNOSTIC_FLAGS].join(' ') };
  const config = ['--config', `build.rustflags=${JSON.stringify(DIAGNOSTIC_FLAGS)}`];
  const env = { ...flags, CARGO_TARGET_DIR, CARGO_TERM_COLOR: 'never' };
  return run(cargo, [...args, ...config, '--quiet'], { cwd: directory, env });
}

/** Checks every target, with its tests. */
export function cargoChecker(toolchain: Toolchain, cargoPackage: CargoPackage): Checker {
  return async () => {
    const args = ['check', '--workspace', '--all-targets', '--keep-going', '--message-format=json'];
    const outcome = await runCargo(toolchain, cargoPackage, args);
    const messages = jsonLines<CargoMessage>(outcome.stdout).flatMap(({ message }) => message ?? []);
    const errors = distinctErrors(messages);
    const failure = outcome.succeeded || errors.length > 0 ? undefined : outcome.stderr.trim();
    return { errors, directory: cargoPackage.directory, failure };
  };
}

/** Prepares the code for the edition after the one in its manifest. */
export function fixForNextEdition(toolchain: Toolchain, cargoPackage: CargoPackage): Promise<Outcome> {
  const args = ['fix', '--edition', '--workspace', '--all-targets', '--allow-no-vcs', '--allow-dirty'];
  return runCargo(toolchain, cargoPackage, args);
}
