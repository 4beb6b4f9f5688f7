<!-- The first rows of a table, with what each column is taken for. -->
<script lang="ts">
  import type { TablePreview } from '../../shared/api/import-calls';
  import { ROLES, type Role } from '../../shared/project/read-choices';

  const ROLE_LABELS: Record<Role, string> = {
    time: 'Time',
    date: 'Date',
    lat: 'Latitude',
    lon: 'Longitude',
    position: 'Lat, lon',
    alt: 'Altitude',
    speed: 'Ground speed',
    heading: 'Heading',
    id: 'Track name',
    x: 'Earth-fixed x',
    y: 'Earth-fixed y',
    z: 'Earth-fixed z',
  };

  const { table, onassign }: { table: TablePreview; onassign: (column: number, role?: Role) => void } = $props();
  const roles = $derived(table.labels.map((_, column) => ROLES.find((role) => table.roles[role] === column)));
</script>

<div class="frame" tabindex="-1">
  <table class="data small" aria-label="The first rows">
    <thead>
      <tr>
        {#each table.labels as label, column (column)}
          <th class:used={roles[column]}>
            <select
              aria-label="What {label} is"
              value={roles[column] ?? ''}
              onchange={({ currentTarget }) =>
                onassign(
                  column,
                  ROLES.find((role) => role === currentTarget.value),
                )}
            >
              <option value="">{!roles[column] && table.alsoUsed.includes(column) ? 'Also used' : 'Not used'}</option>
              {#each ROLES as role (role)}<option value={role}>{ROLE_LABELS[role]}</option>{/each}
            </select>
            <div>{label}</div>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as cells, row (row)}
        <tr>
          {#each roles as role, column (column)}<td class:muted={!role}>{cells[column]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .frame {
    flex: none;
    padding: 3px 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow-x: auto;
    white-space: nowrap;
  }

  select {
    margin-bottom: 3px;
  }

  .used select {
    border-color: var(--accent);
    color: var(--text);
    font-weight: 500;
  }
</style>
