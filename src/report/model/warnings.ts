import { roadWarnings } from '../../roads/rules/warnings';
import type { NamedRoute, Subject } from './subject';

/** The result's warnings, less those about roads that only other routes use. */
export function warningsOf(subject: Subject): string[] {
  const { network, compiled, result, routes, chosen, units } = subject;
  const onRoads = ({ steps }: NamedRoute): string[] =>
    roadWarnings(network, compiled.request, steps).map((warning) => units.sentence(warning));
  const ofAnyRoute = new Set(routes.flatMap(onRoads));
  const general = result.warnings.filter((warning) => !ofAnyRoute.has(warning.replace(/^Route \d+: /, '')));
  return [...(chosen ? onRoads(chosen) : []), ...general.map((warning) => withPlaceName(subject, warning))];
}

/** The engine names a place by its field in the plan, such as "via[0].at". */
function withPlaceName({ compiled: { request }, places }: Subject, warning: string): string {
  const place = request.fields.findIndex((field) => warning.startsWith(`"${field}"`));
  return place < 0 ? warning : places[place].name + warning.slice(request.fields[place].length + 2);
}
