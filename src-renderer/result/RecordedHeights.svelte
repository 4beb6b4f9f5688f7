<!-- What a recorded trip's altitudes mean. A change here applies to all its files. -->
<script lang="ts">
  import { curesOf } from '../../shared/notes';
  import { HIGHEST_M, LOWEST_M } from '../../shared/project/basics';
  import type { ReadOptions } from '../../shared/project/read-options';
  import type { Recorded } from '../../shared/project/recorded';
  import { SELECTS } from '../import/settings';
  import { useStage } from '../state/stage.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';

  const CHOICES = SELECTS.filter(({ key }) => key === 'altitude' || key === 'altitudeUnit');

  const { path }: { path: Recorded } = $props();
  const stage = useStage();
  // The audit's settings show only where it offers them, or where one is set and may have to be taken back.
  const offered = $derived((stage.selected?.view.prediction.notes ?? []).flatMap(curesOf).map((cure) => cure.setting));
  const shows = (key: 'doubtfulHeights' | 'cruiseHeightM'): boolean => path[key] !== undefined || offered.includes(key);

  function shared(key: keyof ReadOptions): unknown {
    const [first, ...others] = path.legs.map(({ options }) => options[key] ?? '');
    return others.every((other) => other === first) ? first : 'mixed';
  }

  function choose(key: keyof ReadOptions, value: string): void {
    const legs = path.legs.map((leg) => ({ ...leg, options: { ...leg.options, [key]: value || undefined } }));
    stage.editRecorded('Change altitudes', { legs });
  }
</script>

<div class="fields">
  {#each CHOICES as { key, label, choices } (key)}
    <label class="field">
      <span>{label}</span>
      <select value={shared(key)} onchange={({ currentTarget }) => choose(key, currentTarget.value)}>
        <option value="">From the file</option>
        <option value="mixed" hidden disabled>Set for each file</option>
        {#each Object.entries(choices) as [value, text] (value)}<option {value}>{text}</option>{/each}
      </select>
    </label>
  {/each}
  {#if shows('doubtfulHeights')}
    <label class="field">
      <span>Doubtful heights</span>
      <select
        value={path.doubtfulHeights ?? ''}
        onchange={({ currentTarget: { value } }) =>
          stage.editRecorded('Change doubtful heights', {
            doubtfulHeights: (value || undefined) as Recorded['doubtfulHeights'],
          })}
      >
        <option value="">As is likeliest</option>
        <option value="keep">Keep all</option>
        <option value="replace">Replace all</option>
      </select>
    </label>
  {/if}
  {#if shows('cruiseHeightM')}
    <QuantityField
      label="Cruising height"
      dimension="height"
      placeholder="likeliest"
      min={0}
      max={30_000}
      value={path.cruiseHeightM}
      onchange={(cruiseHeightM) => stage.editRecorded('Change cruising height', { cruiseHeightM })}
      onclear={() => stage.editRecorded('Change cruising height', { cruiseHeightM: undefined })}
    />
  {/if}
  {#if path.assumedHeightM !== undefined}
    <QuantityField
      wide
      label="Height throughout a file with none"
      dimension="height"
      min={LOWEST_M}
      max={HIGHEST_M}
      value={path.assumedHeightM}
      onchange={(assumedHeightM) => stage.editRecorded('Change height', { assumedHeightM })}
    />
  {/if}
  <div title="How much warmer than the standard atmosphere the air was. It applies to pressure altitudes.">
    <NumberField
      label="Air, above standard"
      unit="K"
      placeholder="unknown"
      min={-60}
      max={60}
      value={path.temperatureOffsetK}
      onchange={(temperatureOffsetK) => stage.editRecorded('Change temperature', { temperatureOffsetK })}
      onclear={() => stage.editRecorded('Change temperature', { temperatureOffsetK: undefined })}
    />
  </div>
  <QuantityField
    label="Heights known to (1σ)"
    dimension="height"
    placeholder="by their kind"
    min={0}
    value={path.heightSigmaM}
    onchange={(heightSigmaM) => stage.editRecorded('Change height uncertainty', { heightSigmaM })}
    onclear={() => stage.editRecorded('Change height uncertainty', { heightSigmaM: undefined })}
  />
</div>
