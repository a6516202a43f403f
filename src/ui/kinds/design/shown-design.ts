import { ref } from 'vue';
import type { Design, DesignResult, DesignTie } from '../../../engine/protocol';

export interface NamedDesign {
  key: 'robust' | 'nominal' | 'unbanned';
  label: string;
  colour: string;
  design: Design;
}

/** The design that the map and the lists show. It is no part of the plan. */
export const shownDesign = ref<NamedDesign['key']>('robust');

export function designsOf(result: DesignResult): NamedDesign[] {
  const named = [
    { key: 'robust', label: 'Robust', colour: 'var(--robust)', design: result },
    { key: 'nominal', label: 'Nominal', colour: 'var(--nominal)', design: result.nominal },
    { key: 'unbanned', label: 'No bans', colour: 'var(--other-route)', design: result.unbanned },
  ] as const;
  return named.flatMap(({ design, ...about }) => (design ? { ...about, design } : []));
}

export function designOnMap(result: DesignResult): NamedDesign {
  const designs = designsOf(result);
  return designs.find(({ key }) => key === shownDesign.value) ?? designs[0];
}

export function hasOtherNominal({ routes, nominal }: DesignResult): boolean {
  return !!nominal?.routes.some(({ arcs }, shipment) => arcs.join() !== routes[shipment].arcs.join());
}

export function harmfulTies({ ties }: Design): DesignTie[] {
  return ties.filter(({ extra }) => extra > 0);
}
