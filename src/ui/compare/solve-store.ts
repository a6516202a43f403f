import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { resultIn, type Failure, type Result, type SolveProgress } from '../../engine/protocol';
import type { Plan } from '../../plan/schema';
import { resultWithUnits, routeWithUnits } from '../criteria/figures';
import { useNetwork } from '../importing/network-store';
import { useHost } from '../shell/host-store';
import { useSettings } from '../shell/settings-store';
import { usePlan } from '../trip/plan-store';
import { isUncertain } from '../trip/uncertainty';

/** A plan that kills the engine this often in a row is not sent again unasked. */
const MOST_RECOVERIES = 2;

/** Keeps an answer to the plan as it stands. */
export const useSolve = defineStore('solve', () => {
  const host = useHost();
  const network = useNetwork();
  const plan = usePlan();
  const settings = useSettings();

  const received = shallowRef<{ plan: Plan; result: Result }>();
  const failure = shallowRef<Failure>();
  const running = shallowRef<Plan>();
  const progress = shallowRef<SolveProgress>();
  const selected = ref(0);
  const latest = ref(0);
  let recoveries = 0;

  const answer = computed(
    () => received.value && { ...received.value, result: resultIn(settings.units, received.value.result) },
  );
  const result = computed(() => answer.value?.result);
  const route = computed(() => result.value?.routes.at(selected.value));
  /** The nominal route is worth showing only where something is uncertain. */
  const nominal = computed(
    () => (answer.value && isUncertain(answer.value.plan) && result.value?.nominal) || undefined,
  );
  const routeName = computed(() => (result.value?.routes[1] ? 'Selected' : nominal.value ? 'Robust' : 'Best'));
  /** True while what is on screen answers an earlier plan. */
  const stale = computed(() => !!answer.value && answer.value.plan !== plan.complete);

  async function run(): Promise<void> {
    const request = ++latest.value;
    const asked = plan.complete;
    if (!asked && running.value) cancel();
    running.value = asked;
    progress.value = failure.value = undefined;
    if (!asked) return void (received.value = undefined);

    const reply = await host.ask((engine) => engine.solve(asked, request));
    if (request !== latest.value) return;
    running.value = progress.value = undefined;
    selected.value = 0;
    received.value = reply.ok ? { plan: asked, result: resultWithUnits(reply.value, asked) } : undefined;
    if (reply.ok) recoveries = 0;
    else failure.value = reply.failure;
    if (plan.complete !== asked) await run();
  }

  watch([() => plan.complete, () => network.generation, () => plan.adjusting], ([now, loaded], [before, wasLoaded]) => {
    if (now !== before) recoveries = 0;
    if (loaded !== wasLoaded) {
      received.value = undefined;
      void run();
    } else if (running.value) {
      // While a slider is held, each solve may finish. Were every move to replace it, a slow one would never be seen.
      if (!plan.adjusting && running.value !== now) void run();
    } else if (now !== before) void run();
  });

  function report(request: number, state: SolveProgress): void {
    if (request !== latest.value || !running.value) return;
    progress.value = {
      ...state,
      route: state.route ? routeWithUnits(state.route, running.value) : progress.value?.route,
    };
  }

  function cancel(): void {
    void host.ask((engine) => engine.cancel('solve'));
  }

  function recover(): void {
    if (++recoveries > MOST_RECOVERIES) {
      host.notify('danger', 'The engine keeps stopping on this plan. Try a lower memory limit or a simpler plan.');
      return;
    }
    host.notify('warning', 'The engine stopped and was restarted. Your work is unchanged.');
    void run();
  }

  return {
    answer,
    result,
    route,
    nominal,
    routeName,
    selected,
    stale,
    failure,
    running,
    latest,
    progress,
    run,
    report,
    cancel,
    recover,
  };
});
