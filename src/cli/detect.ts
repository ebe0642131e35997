import { detectReleases } from '../api/detect.js';
import { formatDetection } from '../report/detection.js';
import { formatJson } from '../report/machine.js';
import { colorsFor } from '../report/terminal.js';
import { formatProblem } from '../report/text.js';
import { Scope } from '../workspace/scope.js';
import { surveyScope } from '../workspace/survey.js';
import type { Arguments } from './arguments.js';
import { settingsFor } from './settings.js';

/** `--detect`. */
export async function detect(args: Arguments): Promise<number> {
  const scope = new Scope(args.paths);
  const settings = await settingsFor(args, scope.base);
  const survey = surveyScope(scope, settings);
  const detections = await detectReleases(survey, settings.upgrade.from);
  const text = detections.map((detection) => formatDetection(detection, colorsFor(process.stdout))).join('');
  process.stdout.write(args.format === 'json' ? formatJson(detections) : text || 'No Rust files found.\n');
  for (const { message } of survey.errors) process.stderr.write(formatProblem(message, colorsFor(process.stderr)));
  return survey.errors.length > 0 ? 2 : 0;
}
