export interface OrderLine {
  product: string;
  quantity: number;
  price: number;
}

export interface Order {
  number: string;
  customer: string;
  city: string;
  phone: string;
  placed: Date;
  status: 'Open' | 'Paid' | 'Shipped' | 'Cancelled';
  units: number;
  amount: number;
  lines: OrderLine[];
}

const customers = [
  ['Café Olivier', 'Lyon'],
  ['Northwind Bakery', 'Leeds'],
  ['Grünwald Feinkost', 'München'],
  ['Harbour Street Deli', 'Dublin'],
  ['Panadería Núñez', 'Málaga'],
  ['The Corner Larder', 'Bristol'],
  ['Kaffebar Sørhavn', 'Bergen'],
  ['Bistro São Bento', 'Porto'],
];
const products: [string, number][] = [
  ['Espresso beans, 1 kg', 24.5],
  ['Green tea, 500 g', 18.9],
  ['Oat milk, 12 cartons', 21.6],
  ['Paper cups, 1,000', 64],
  ['Hand grinder', 129],
];
const statuses: Order['status'][] = ['Open', 'Paid', 'Paid', 'Shipped', 'Shipped', 'Shipped', 'Cancelled'];

/** Sample orders, the same every time. */
export function orders(count: number): Order[] {
  let seed = 11;
  const random = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  return Array.from({ length: count }, (_, index) => {
    const who = random(customers.length);
    const first = random(3);
    const lines = products
      .slice(first, first + 1 + random(3))
      .map(([product, price]) => ({ product, price, quantity: 1 + random(24) }));
    return {
      number: `SO-${10_401 + index}`,
      customer: customers[who][0],
      city: customers[who][1],
      phone: `+1 202 555 010${who}`,
      placed: new Date(2026, 0, 5 + Math.floor(index / 3)),
      status: statuses[random(statuses.length)],
      units: lines.reduce((sum, { quantity }) => sum + quantity, 0),
      amount: Math.round(lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0) * 100) / 100,
      lines,
    };
  });
}
