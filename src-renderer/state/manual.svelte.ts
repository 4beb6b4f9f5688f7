/** The page of the manual that is open, such as `model` or `clocks#stability`. Any term in the window can set it. */
export const manual = $state<{ page?: string }>({});

/** The README, which leads to the other pages. */
export const FRONT_PAGE = 'README';
