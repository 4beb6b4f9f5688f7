<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { EXPORT_FORMATS, type ExportFormat } from '../../shared/api/export-calls';
  import type { Trip } from '../../shared/project/project';
  import { useSession } from '../state/session.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import { saveReport, saveTrip } from './save';

  const LABELS: Record<ExportFormat, { label: string; hint: string }> = {
    csv: { label: 'Series as CSV', hint: 'positions and running terms' },
    geojson: { label: 'Path as GeoJSON', hint: 'for GIS' },
    gpx: { label: 'Path as GPX', hint: 'for GPS tools' },
    kml: { label: 'Path as KML', hint: 'for Google Earth' },
  };

  const session = useSession();

  function reportItem(label: string, trips: Trip[], hint: string): MenuItem {
    const save = async (): Promise<void> => {
      const omissions = await saveReport({ ...session.project, trips }, session.preferences.units);
      if (omissions.length > 0) session.say(omissions.map(({ text }) => text).join(' '), 'bad');
    };
    return { label, hint, action: () => session.attempt(save) };
  }

  const items = $derived.by((): MenuItem[] => {
    const { trip, project } = session;
    if (!trip) return [];
    const all = project.trips;
    const shown = all.filter(({ id }) => !session.hiddenIds.has(id));
    const several = shown.length > 1 && shown.length < all.length;
    return [
      ...(all.length > 1 ? [reportItem('Report on the whole project', all, `${all.length} trips`)] : []),
      ...(several ? [reportItem('Report on the trips shown', shown, `${shown.length} trips`)] : []),
      { ...reportItem('Report on this trip', [trip], trip.name), separated: all.length > 1 },
      ...EXPORT_FORMATS.map((format) => ({
        ...LABELS[format],
        action: () => session.attempt(() => saveTrip({ name: trip.name, ...session.inputsOf(trip) }, format)),
      })),
    ];
  });
</script>

<Menu {items} disabled={items.length === 0}>Export <ChevronDown /></Menu>
