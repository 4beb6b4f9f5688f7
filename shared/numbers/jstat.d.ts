declare module 'jstat' {
  const jStat: {
    chisquare: { inv(probability: number, freedom: number): number };
    normal: { inv(probability: number, mean: number, sigma: number): number };
  };
  export default jStat;
}
