/** One log gets two noise models, for two purposes. Each stands beside its model. */
export const WHY_MODELS_DIFFER = {
  stability:
    'This model has only the kinds of noise that the log shows. A measured gain uses a more cautious one, which also allows for kinds that the log cannot rule out.',
  measure:
    'This model allows for every kind of noise that the readings cannot rule out, and for how well the rates before and after agree. So it differs from the stability model, which has only the kinds that the log shows.',
};
