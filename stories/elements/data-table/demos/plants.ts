export interface Plant {
  id: number;
  name: string;
  family: string;
  stock: number | null;
  price: number;
  sown: Date;
}

const kinds = [
  ['Lavender', 'Mint'],
  ['Foxglove', 'Plantain'],
  ['Échalote', 'Amaryllis'],
  ['Yarrow', 'Daisy'],
  ['Sweet pea', 'Legume'],
  ['Basil', 'Mint'],
  ['Cornflower', 'Daisy'],
  ['Wild strawberry', 'Rose'],
  ['Lupin', 'Legume'],
  ['Dill', 'Carrot'],
  ['Hollyhock', 'Mallow'],
];

/** Sample rows, the same on every call. */
export function plants(count: number): Plant[] {
  return Array.from({ length: count }, (_, index) => {
    const [name, family] = kinds[index % kinds.length];
    const batch = Math.floor(index / kinds.length);
    return {
      id: index + 1,
      name: batch ? `${name} ${batch + 1}` : name,
      family,
      stock: index % 9 === 3 ? null : (index * 137 + 42) % 480,
      price: 2 + ((index * 53) % 90) / 10,
      sown: new Date(2025, 1, 3 + ((index * 17) % 120)),
    };
  });
}
