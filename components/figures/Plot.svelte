<script lang="ts" module>
  let library: typeof import('./draw-plot.ts') | undefined = $state.raw();
</script>

<script lang="ts">
  import { toneColour } from '../drawing/tone.ts';
  import type { FigureContext } from './define.ts';
  import type { DrawnPlot } from './draw-plot.ts';
  import { DASHES, headingFor, legendOf, type PlotSpec, scaleOf } from './plot-spec.ts';
  import Words from './Words.svelte';

  const { spec, label, context }: { spec: PlotSpec; label: string; context: FigureContext } = $props();
  const height = $derived(spec.height ?? (spec.equal ? 320 : 250));
  const legend = $derived(legendOf(spec));
  const xScale = $derived(scaleOf(spec, 'x'));
  const atPaper = $derived(context.atPaper);
  let width = $state(0);
  let drawn: DrawnPlot | undefined = $state.raw();
  const toPixels = $derived(drawn?.toPixels);
  const cursor = $derived(spec.cursor === undefined ? undefined : context.cursors[spec.cursor]);

  function draw(holder: HTMLElement): void {
    if (!library) return void import('./draw-plot.ts').then((loaded) => (library = loaded));
    if (!width) return;
    drawn = library.drawPlot(holder, spec, { width, height, atPaper });
  }

  function makeReadout(plot: DrawnPlot): Element {
    const readout = plot.readout();
    readout.addEventListener('input', () => {
      const point: { x: number } | null = readout.value;
      if (spec.cursor && point) context.moveCursor(spec.cursor, point.x * xScale.factor);
    });
    return readout;
  }

  /** The read-out is made only when the pointer comes, so that a drag elsewhere does not pay for it. */
  function readOut(sheet: HTMLElement): (() => void) | undefined {
    const plot = drawn;
    if (!plot) return undefined;
    const relay = ({ type, clientX, clientY, pointerType, buttons }: PointerEvent): void => {
      const readout = sheet.firstChild ?? sheet.appendChild(makeReadout(plot));
      readout.dispatchEvent(new PointerEvent(type, { clientX, clientY, pointerType, buttons }));
    };
    const listening = new AbortController();
    for (const type of ['pointerenter', 'pointermove', 'pointerdown', 'pointerleave'] as const)
      sheet.parentElement?.addEventListener(type, relay, { signal: listening.signal });
    return () => {
      listening.abort();
      sheet.replaceChildren();
    };
  }
</script>

<div class="plot">
  {#if spec.title}<p class="plot-title"><Words text={spec.title} /></p>{/if}
  <p class="plot-axis"><Words text={headingFor(spec.y.label, scaleOf(spec, 'y').label)} /></p>
  <div class="plot-area" style:height="{height}px" bind:clientWidth={width} role="img" aria-label={label}>
    <div {@attach draw}></div>
    <div class="plot-sheet" {@attach readOut}></div>
    {#if cursor !== undefined && toPixels}
      {@const left = toPixels(cursor / xScale.factor)}
      {#if left >= 0 && left <= width}<div class="plot-cursor" style:left="{left}px"></div>{/if}
    {/if}
  </div>
  <p class="plot-axis is-x"><Words text={headingFor(spec.x.label, xScale.label)} /></p>
  <ul class="plot-legend">
    {#each legend as { label: name, style = 'line', tone } (name)}
      <li>
        <svg width="24" height="12" aria-hidden="true" fill={toneColour(tone)} stroke={toneColour(tone)}>
          {#if style === 'printed'}<path d="M12 1l5 5-5 5-5-5z" fill="none" stroke-width="1.5" />
          {:else if style === 'bars'}<rect x="6" y="1" width="12" height="10" stroke="none" />
          {:else if style !== 'points'}<path d="M0 6h24" stroke-width="2" stroke-dasharray={DASHES[style]} />{/if}
          {#if style.endsWith('points')}<circle cx="12" cy="6" r="3" stroke="none" />{/if}
        </svg>
        <span><Words text={style === 'printed' && !atPaper ? `${name} (at the paper’s inputs)` : name} /></span>
      </li>
    {/each}
  </ul>
</div>
