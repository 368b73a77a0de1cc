/** A field whose text was refused still holds its old value, which is not what the user sees. */
export function focusRefused(form: HTMLElement | null): boolean {
  const field = form?.querySelector<HTMLElement>('[aria-invalid="true"]');
  field?.focus();
  return Boolean(field);
}
