import type { Network } from '../../network/network';
import { roadModel, type ModelRequest, type RoadModel } from '../../roads/model/road-model';
import { resolveLoads, resolveVehicle } from '../../roads/presets';
import { Recent } from '../../roads/recent';
import type { TripRequest } from '../../roads/trip';
import type { Plan } from '../schema';
import { Timeline } from './timeline';

export type RoadContext = Omit<TripRequest, 'places' | 'fields'> & Pick<ModelRequest, 'assumptions'>;

export type TruckFields = Pick<Plan, 'vehicle' | 'load' | 'roads' | 'assumptions' | 'depart' | 'timeZone'>;

/** What a plan has in common with those that differ from it only in their places and quantities. */
interface Setting {
  readonly context: Omit<RoadContext, 'assumptions'>;
  readonly model: RoadModel;
  readonly timeline: Timeline;
}

const settings = new Recent<Setting>(1);

export function settingOf(network: Network, plan: TruckFields): Setting {
  const key = [plan.vehicle, plan.load, plan.roads, plan.assumptions, plan.depart, plan.timeZone];
  return settings.get(network, key, () => {
    // It outlives the plan, which its caller may go on to change.
    const { assumptions, ...context } = structuredClone(roadContextOf(plan));
    return {
      context,
      model: roadModel(network, { ...context, assumptions }),
      timeline: new Timeline(plan),
    };
  });
}

/** What the truck rules and the road model need to know of a plan. */
export function roadContextOf(plan: TruckFields): RoadContext {
  return {
    vehicle: resolveVehicle(plan.vehicle),
    loads: resolveLoads(plan.load),
    edits: plan.roads,
    assumptions: plan.assumptions,
    departure: new Timeline(plan).departure,
  };
}
