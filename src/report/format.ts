import { basename, extname } from 'node:path';
import { InputError } from '../network/input-error';
import type { Network } from '../network/network';
import { REPORT_FORMATS, type ReportOptions, type ReportRequest } from './options';

/** Settles the format of a file, so that a wrong name is refused before anything is solved. */
export function withFormat(options: ReportOptions, file: string): ReportRequest {
  const extension = extname(file).slice(1).toLowerCase();
  const format =
    options.format ?? REPORT_FORMATS.find(({ extensions }) => extensions.some((known) => known === extension))?.key;
  if (format) return { ...options, format };
  const known = REPORT_FORMATS.map(({ key }) => `.${key}`).join(', ');
  throw new InputError(`${basename(file)}: the name of a report must end in one of ${known}.`);
}

export function checkFormatFits(network: Network | undefined, format: ReportRequest['format']): void {
  if (!REPORT_FORMATS.find(({ key }) => key === format)!.geographic || network?.about.geographic) return;
  throw new InputError(
    `${network?.about.file ?? 'This plan'} has no longitudes and latitudes, which a .${format} file needs.`,
  );
}
