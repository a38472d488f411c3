<!-- @component Keeps a canvas painted with a scene. -->
<script lang="ts">
  import { paint, type Scene } from './paint.ts';

  let { scene, visible }: { scene: Scene; visible: boolean } = $props();

  let canvas = $state<HTMLCanvasElement>();
  let painted: Scene['picture'] | undefined;
  const { left, top, width, height } = $derived(scene.viewport.frame);
  const px = (length: number): string => `calc(${length} * var(--px, 1px))`;

  $effect(() => {
    const [target, current] = [canvas, scene];
    if (!target) return;
    const repaint = (): void => {
      paint(target, current);
      painted = current.picture;
    };
    // A new field has just had its scale and lines worked out, so it is painted in a task of its own.
    // Off screen it catches up once the edits pause, or at once for a print.
    const atOnce = !painted || (visible && painted === current.picture);
    const pending = atOnce ? repaint() : setTimeout(repaint, visible ? 0 : 400);
    const theme = new MutationObserver(repaint);
    theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    addEventListener('beforeprint', repaint);
    return () => {
      removeEventListener('beforeprint', repaint);
      if (pending) clearTimeout(pending);
      theme.disconnect();
    };
  });
</script>

<canvas bind:this={canvas} style:left={px(left)} style:top={px(top)} style:width={px(width)} style:height={px(height)}
></canvas>
