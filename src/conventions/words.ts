/** `payment-service`, `payment_service` and `PaymentService` are one name. */
export function foldName(name: string): string {
  return name.replace(/[^a-z0-9]/gi, '').toLowerCase();
}

export function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}

/** `APIHost` as `API_Host`. */
export function splitWords(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_');
}

// Filler says what kind of thing a name is for, and not which one. Each kind has its own: `order-handler` is
// the function `order`, but a service of its own beside `order-service`.
const FILLER = ['function', 'lambda'];
const SERVICE_FILLER = [...FILLER, 'app', 'image', 'service'];
export const IMAGE_FILLER = [...SERVICE_FILLER, 'repo', 'repository', 'svc'];
export const FUNCTION_FILLER = [
  ...FILLER,
  ...'code deployment fn handler package payload source src'.split(' '),
];
const USUAL_FOLDERS = 'application container docker index infra main modules services src'.split(' ');

/** Whether a name says nothing about which project is meant. */
export function isGenericName(name: string): boolean {
  return SERVICE_FILLER.includes(name) || USUAL_FOLDERS.includes(name);
}
