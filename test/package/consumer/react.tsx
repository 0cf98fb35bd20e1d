// Compiled with the JSX declarations that the manual gives.
export const right = (
  <md-card variant="outlined" className="wide">
    <md-data-table pageSize={5} items={[{ id: 1 }]} onrow-click={(event) => event.detail} />
  </md-card>
);

// @ts-expect-error There is no such variant.
export const wrongKeyword = <md-card variant="dotted" />;

// @ts-expect-error React would set the property to text.
export const wrongType = <md-data-table pageSize="5" />;
