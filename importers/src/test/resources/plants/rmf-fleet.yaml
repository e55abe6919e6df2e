rmf_fleet:
  name: carts
  limits:
    linear: [0.8, 0.4]
    angular: [0.6, 2.0]
  profile:
    footprint: 0.3
    vicinity: 0.5
  reversible: True
  battery_system: {voltage: 24.0, capacity: 40.0, charging_current: 5.0}
  task_capabilities: {loop: True, delivery: True}
  robots:
    cart1:
      charger: plug
fleet_manager:
  prefix: unused
