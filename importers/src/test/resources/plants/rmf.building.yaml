# Two levels with two graphs. The upper plan is at twice the resolution, and turned a quarter.
name: depot
coordinate_system: reference_image
reference_level_name: L1
graphs:
  1: {name: mops, default_lane_width: 1}
levels:
  L2:
    elevation: 4
    fiducials:
      - [1000, 0, west]
      - [1000, 400, east]
    vertices:
      - [800, 200, 0, ward]
      - [800, 600, 0, "", {lift_cabin: [1, Lift1]}]
    lanes:
      - [0, 1, {bidirectional: [4, true], graph_idx: [2, 0]}]
  L1:
    elevation: 0
    drawing: {filename: depot.png}
    fiducials:
      - [0, 0, west]
      - [200, 0, east]
    vertices:
      - [0, 0, 0, ""]
      - [200, 0, 0, ""]
      - [100, 100, 0, "007", {pickup_dispenser: [1, shelf]}]
      - [300, 100, 0, "", {mutex: [1, corner]}]
      - [300, 300, 0, desk, {dropoff_ingestor: [1, tray], is_holding_point: [4, true]}]
      - [360, 100, 0, plug, {is_charger: [4, true], dock_name: [1, plug_dock], spawn_robot_name: [1, cart1], spawn_robot_type: [1, Cart]}]
      - [100, 400, 0, cupboard, {is_parking_spot: [4, true], spawn_robot_name: [1, mop1], spawn_robot_type: [1, Shop/Mop]}]
      - [200, 400, 0, hall, {is_cleaning_zone: [4, true]}]
      - [300, 400, 0, lobby]
    lanes:
      - [2, 3, {bidirectional: [4, false], graph_idx: [2, 0], orientation: [1, ""], speed_limit: [3, 0.4]}]
      - [3, 4, {bidirectional: [4, false], graph_idx: [2, 0], speed_limit: [3, 0]}]
      - [4, 2, {bidirectional: [4, false], graph_idx: [2, 0]}]
      - [3, 5, {bidirectional: [4, true], graph_idx: [2, 0], orientation: [1, forward]}]
      - [6, 7, {bidirectional: [4, true], graph_idx: [2, 1]}]
      - [7, 8, {bidirectional: [4, true], graph_idx: [2, 1]}]
    human_lanes:
      - [0, 1, {bidirectional: [4, true], graph_idx: [2, 9], width: [3, 1]}]
    measurements:
      - [0, 1, {distance: [3, 10]}]
    walls:
      - [0, 1, {}]
    doors:
      - [0, 1, {name: [1, front], type: [1, hinged]}]
lifts:
  Lift1: {x: 300, y: 100, width: 2, depth: 2}
