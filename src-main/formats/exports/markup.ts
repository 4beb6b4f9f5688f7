const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Text that stays text in XML or HTML. Characters that XML forbids even as entities become "�". */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']|(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (mark) => ENTITIES[mark] ?? '\ufffd');
}
