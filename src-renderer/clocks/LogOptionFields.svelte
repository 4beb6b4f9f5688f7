<script lang="ts">
  import type { LogPreview } from '../../shared/api/log-calls';
  import { LOG_KINDS, PHASE_UNITS } from '../../shared/project/clock-choices';
  import type { LogOptions } from '../../shared/project/clock-logs';
  import { DATE_ORDERS, DECIMAL_MARKS, NO_COLUMN, TIME_FORMATS } from '../../shared/project/read-choices';
  import NumberField from '../ui/NumberField.svelte';
  import TextField from '../ui/TextField.svelte';
  import TimeField from '../ui/TimeField.svelte';
  import type { FieldProps } from '../ui/field';
  import Choice from '../ui/Choice.svelte';

  interface Props {
    options: LogOptions;
    preview: LogPreview;
    fileName: string;
    /** Whether the log is to give a gain. */
    signed?: boolean;
    onchange: (change: LogOptions) => void;
  }

  const { options, preview, fileName, signed, onchange }: Props = $props();
  const columns = $derived(preview.sample?.columns ?? []);
  const wraps = $derived(preview.read?.notes.some(({ code }) => code === 'log-wraps'));

  /** The props that tie a field to an option. */
  function tie<K extends keyof LogOptions>(key: K): { value: LogOptions[K]; onchange(value: LogOptions[K]): void } {
    return { value: options[key], onchange: (value) => onchange({ [key]: value }) };
  }

  const clearable = (key: keyof LogOptions): Pick<FieldProps<unknown>, 'onclear' | 'placeholder'> => ({
    onclear: () => onchange({ [key]: undefined }),
    placeholder: 'From the file',
  });
</script>

<div class="fields">
  {#if columns.length > 0}<Choice label="Readings in" options={columns} {...tie('column')} />{/if}
  {#if preview.sample?.table !== false}
    <Choice label="They are" options={LOG_KINDS} {...tie('kind')} />
    {#if (options.kind ?? preview.read?.kind) !== 'frequency'}
      <Choice label="Unit of phase" options={PHASE_UNITS} {...tie('unit')} />
    {/if}
    {#if options.nominalHz !== undefined || (options.kind ?? preview.read?.kind) !== 'phase' || !preview.read}
      <NumberField label="Nominal frequency" unit="Hz" min={0.001} {...tie('nominalHz')} {...clearable('nominalHz')} />
    {/if}
    <Choice label="Times in" options={[...columns, { value: NO_COLUMN, label: 'no column' }]} {...tie('timeColumn')} />
    <Choice label="A time as a number is" options={TIME_FORMATS} {...tie('timeFormat')} />
    <Choice label="Order of dates" options={DATE_ORDERS} {...tie('dateOrder')} />
    <TextField label="Time zone" {...tie('zone')} {...clearable('zone')} />
    <Choice label="Decimal mark" options={DECIMAL_MARKS} {...tie('decimal')} />
    {#if /\.xls/i.test(fileName) || !preview.sample}<TextField
        label="Sheet"
        {...tie('sheet')}
        {...clearable('sheet')}
      />{/if}
  {/if}
  {#if preview.sample?.table === false && (options.nominalHz !== undefined || preview.cures.some(({ setting }) => setting === 'nominalHz'))}
    <NumberField label="Nominal frequency" unit="Hz" min={0.001} {...tie('nominalHz')} {...clearable('nominalHz')} />
  {/if}
  <NumberField label="Interval" unit="s" min={1e-6} {...tie('intervalS')} {...clearable('intervalS')} />
  {#if options.startUtc !== undefined || !preview.read?.dated}
    <TimeField label="First reading at" {...tie('startUtc')} {...clearable('startUtc')} />
  {/if}
  {#if preview.read?.kind !== 'frequency'}
    <NumberField label="Readings wrap at" unit="ns" min={0} {...tie('wrapNs')} {...clearable('wrapNs')} />
  {/if}
  {#if signed && wraps}
    <NumberField
      label="The gain is near"
      unit="ns"
      {...tie('gainNearNs')}
      {...clearable('gainNearNs')}
      placeholder="As predicted"
    />
  {/if}
  {#if signed}<TextField label="Name of the clock" {...tie('clockName')} {...clearable('clockName')} />{/if}
</div>
