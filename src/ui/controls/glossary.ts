export const GLOSSARY = {
  'nominal route':
    'The best route if every road behaves as on a normal day. It takes no account of what could go wrong.',
  'robust route': 'The best route when things go as badly as you allow for. It keeps every limit and window even then.',
  'worst case': 'The most harm that the allowance under "What could go wrong" can do to this particular route.',
  risk: 'The chance of a release on each road times the people near it, summed over the route. It is an estimate: use it to rank routes.',
  allowance:
    'Not every road has a bad day at once. Say how much of the route may be at its worst together; the route is chosen to cope with the most harmful such stretch. Also called the budget of uncertainty.',
  'confidence level':
    'The chance that the worst case is not exceeded, if roads go wrong independently of each other. Longer routes get a larger allowance.',
  deviation: 'How much worse than normal a road can get: a column of the network, or a percentage of its normal value.',
  limit:
    'A total that the route must stay within. A maximum can be held on a normal day only, or in the worst case too.',
  'time window':
    'The span in which service must start. A truck that comes early waits; service may run on past the end of the window.',
  'service time': 'Time spent loading or unloading before the truck drives on.',
  waiting: 'What happens when the truck arrives before a window opens. A price is added to what you minimise.',
  'driver breaks': 'EU: 45 minutes after 4½ hours of driving. US: 30 minutes after 8 hours.',
  'tunnel code':
    'The ADR code on the transport document. A load may not enter tunnels of its letter or a later one, so B is the most restricted.',
  'impact radius': 'People within this distance of the road count as exposed. By default it follows the class.',
  'permitted weight': 'The gross weight on the registration. Some bans go by it even when the truck is empty.',
  overlap:
    'The largest share of any one better route that an alternative may also drive. Lower values give more distinct routes.',
  'trade-off':
    'Every route that no other beats on all of the criteria at once, so you can see what less of one costs in another.',
  tolerance: 'Leaves out routes that are within this share of a listed one on every criterion.',
  detour: 'One stretch on which the new route leaves the approved one before joining it again.',
  revisits: 'Lets a route pass a place twice. This matters only with negative costs or minimum limits.',
  bound:
    'No route that meets the plan can do better than the bound. When the route reaches it, the route is proven best.',
  'preferred roads': 'On a preferred road, what you minimise counts for only this share of its value.',
  capacity: 'Give capacities and demands in one unit of your choice, such as litres or pallets.',
  'fixed cost': 'Added to what you minimise for each vehicle that is used, so that fewer are.',
  'cost of lateness':
    'Added to what you minimise for each minute past the end of a window or shift. Without a cost, being late is not allowed.',
  'counting period':
    'The count of trucks starts afresh after this long, from midnight on. 60 gives a cap for each hour.',
} as const;

export type Term = keyof typeof GLOSSARY;
