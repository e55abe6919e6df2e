# A one-way triangle with a charger to back into.
building_name: depot
doors:
  front: {endpoints: [[9, -4], [9, -6]], map: L1}
lifts: {}
levels:
  L1:
    vertices:
      - [5, -5, {name: shelf, pickup_dispenser: arm}]
      - [15, -5, {name: ''}]
      - [15, -15, {name: desk, dropoff_ingestor: tray}]
      - [18, -5, {name: plug, is_charger: true, is_parking_spot: true}]
    lanes:
      - [0, 1, {is_bidirectional: false, speed_limit: 0.4, door_name: front}]
      - [1, 2, {is_bidirectional: false, speed_limit: 0, mutex: corner}]
      - [2, 0, {is_bidirectional: false}]
      - [1, 3, {orientation_constraint: backward, dock_name: plug_dock}]
      - [3, 1, {orientation_constraint: forward, undock_name: plug_dock}]
