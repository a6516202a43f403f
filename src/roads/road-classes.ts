import { tagsAt, type MapData } from '../network/network';
import { roadClassOf, type RoadClass } from '../network/road-class';
import { textCount } from '../network/texts';

export function classesOfTagSets(map: MapData): RoadClass[] {
  return Array.from({ length: textCount(map.tagSets) }, (_, set) => roadClassOf(tagsAt(map, set)) ?? 'unclassified');
}
