# NBS SLA series. Figures from the NBS catalog of components for linear motion, page 47 and the general
# sections. Model-transcribed.
format: 1
vendor: NBS
series: SLA
edition: "NBS components for linear motion, undated"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: N*m, torque: N*m, tolerance: um}
note: >-
  Our copy has no text of the order code. Running parallelism is printed only as a chart. Torques are those of
  bolts of class 12.9.
load_rule: {smaller_share: 1}
friction_coefficient: 0.005
bolt_torques:
  M4: {steel: 5}
  M5: {steel: 10}
  M6: {steel: 16}
  M8: {steel: 40}
  M12: {steel: 136}
  M14: {steel: 166}
ours:
  clearance: "Column C less column E."
  counterbore_depth: "Column H less column G."
  nipple_length: "Our reading of column N, made without the drawing."
  rail_shoulder_height: "Our reading of column H2, made without the drawing."
  block_shoulder_height: "Our reading of column H1, made without the drawing."
  rail_corner_radius: "Our reading of column s, made without the drawing."
  block_corner_radius: "Our reading of column s, made without the drawing."
  parallelism_tolerance: "The rows of P2 and P3 lack cells; we take the missing ones to be those of the
    smallest sizes."
  level_tolerance: "The rows of P2 and P3 lack cells; we take the missing ones to be those of the smallest
    sizes."
options:
  preload:
    label: Preload
    default: P0
    choices:
      PN: {text: clearance, preload: 0, has_play: true}
      P0: {text: no clearance, preload: 0, advice: "a steady load with few shocks: welding robots, X and Y
        axes, positioning systems"}
      P1: {text: light preload, preload: 0.02, advice: "moments and moderate shocks: heavy robots, Z axes,
        precision tables"}
      P2: {text: medium preload, preload: 0.05, advice: "high rigidity under heavy loads and shocks: machining
        centers, main axes of machine tools"}
      P3: {text: heavy preload, preload: 0.07, advice: "high rigidity under heavy loads and shocks: machining
        centers, main axes of machine tools"}
  accuracy:
    label: Accuracy
    default: "N"
    choices:
      "N": {text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
by_size:
  - {rail: {tolerances: {"N": {height: 100, side_offset: 100, height_variation: 30}, H: {height: 40,
     side_offset: 40, height_variation: 20}, P: {height: [-40, 0], side_offset: [-40, 0],
     height_variation: 10}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5},
     UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3}}}}
rails:
  - {model: R20, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.6, max_length: 4000, cap: C20,
     rail_corner_radius: 0.8, block_corner_radius: 0.8, rail_shoulder_height: 4.5, block_shoulder_height: 6,
     parallelism_tolerance: {PN: 35, P0: 25, P1: 20, P2: 18}, level_tolerance: {PN: 190, P0: 130, P1: 85,
     P2: 50}, level_tolerance_span: 500, radial_clearance: {PN: [5, 15], P0: [-5, 5], P1: [-14, -5], P2: [-23,
     -14], P3: [-32, -23]}}
  - {model: R25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.6, max_length: 4000, cap: C25,
     rail_corner_radius: 1.2, block_corner_radius: 1.2, rail_shoulder_height: 6, block_shoulder_height: 7,
     parallelism_tolerance: {PN: 42, P0: 30, P1: 22, P2: 20, P3: 15}, level_tolerance: {PN: 195, P0: 130,
     P1: 85, P2: 70, P3: 60}, level_tolerance_span: 500, radial_clearance: {PN: [6, 16], P0: [-6, 6],
     P1: [-16, -6], P2: [-26, -16], P3: [-36, -26]}}
  - {model: R30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 5.2, max_length: 4000, cap: C30,
     rail_corner_radius: 1.2, block_corner_radius: 1.2, rail_shoulder_height: 8, block_shoulder_height: 8,
     parallelism_tolerance: {PN: 55, P0: 40, P1: 30, P2: 27, P3: 20}, level_tolerance: {PN: 250, P0: 170,
     P1: 110, P2: 90, P3: 80}, level_tolerance_span: 500, radial_clearance: {PN: [7, 17], P0: [-7, 7],
     P1: [-19, -7], P2: [-31, -19], P3: [-43, -31]}}
  - {model: R35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 7.2, max_length: 4000, cap: C35,
     rail_corner_radius: 1.2, block_corner_radius: 1.2, rail_shoulder_height: 8.5, block_shoulder_height: 9,
     parallelism_tolerance: {PN: 68, P0: 50, P1: 35, P2: 30, P3: 22}, level_tolerance: {PN: 290, P0: 210,
     P1: 150, P2: 120, P3: 100}, level_tolerance_span: 500, radial_clearance: {PN: [8, 18], P0: [-8, 8],
     P1: [-22, -8], P2: [-35, -22], P3: [-48, -35]}}
  - {model: R45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 12.3, max_length: 4000, cap: C45,
     rail_corner_radius: 1.6, block_corner_radius: 1.6, rail_shoulder_height: 12, block_shoulder_height: 11,
     parallelism_tolerance: {PN: 85, P0: 60, P1: 40, P2: 35, P3: 25}, level_tolerance: {PN: 350, P0: 250,
     P1: 170, P2: 140, P3: 110}, level_tolerance_span: 500, radial_clearance: {PN: [10, 20], P0: [-10, 10],
     P1: [-25, -10], P2: [-40, -25], P3: [-55, -40]}}
  - {model: R55, size: 55, width: 53, height: 38, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 14, mass_per_metre: 16.9, max_length: 4000, cap: C55,
     rail_corner_radius: 1.6, block_corner_radius: 1.6, rail_shoulder_height: 13, block_shoulder_height: 12,
     parallelism_tolerance: {PN: 95, P0: 70, P1: 50, P2: 45, P3: 30}, level_tolerance: {PN: 420, P0: 300,
     P1: 210, P2: 170, P3: 125}, level_tolerance_span: 500, radial_clearance: {PN: [12, 22], P0: [-12, 12],
     P1: [-29, -12], P2: [-46, -29], P3: [-63, -46]}, note: "As printed, but the height of 38 mm is also that
     of size 45, and a solid bar of this section would weigh less than the printed mass. The rail may be
     higher."}
blocks:
  - {model: SLA20, rail: R20, form: flanged, height: 30, width: 63, length: 92.4, body_length: 63.4,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 9, nipple: M6x1, nipple_length: 16.6, dynamic_rating: 19, static_rating: 33.3,
     roll_moment: 286, pitch_moment: 234, yaw_moment: 234, mass: 0.52, seal_friction: {standard: 3.9}}
  - {model: SLA25, rail: R25, form: flanged, height: 36, width: 70, length: 110.1, body_length: 79.1,
     clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 12, nipple: M6x1, nipple_length: 16.6, dynamic_rating: 29.9, static_rating: 56,
     roll_moment: 504, pitch_moment: 448, yaw_moment: 434, mass: 0.72, seal_friction: {standard: 4.4}}
  - {model: SLA30, rail: R30, form: flanged, height: 42, width: 90, length: 131.3, body_length: 94.3,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 12, nipple: M6x1, nipple_length: 16.6, dynamic_rating: 39, static_rating: 71.9,
     roll_moment: 785, pitch_moment: 650, yaw_moment: 650, mass: 1.4, seal_friction: {standard: 5.4}}
  - {model: SLA35, rail: R35, form: flanged, height: 48, width: 100, length: 144.8, body_length: 105.8,
     clearance: 9.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 13, nipple: M6x1, nipple_length: 16.6, dynamic_rating: 52.3, static_rating: 92.7,
     roll_moment: 1250, pitch_moment: 950, yaw_moment: 950, mass: 2.0, seal_friction: {standard: 7.4}}
  - {model: SLA45, rail: R45, form: flanged, height: 60, width: 120, length: 173, body_length: 129.8,
     clearance: 14, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     thread_depth: 15, nipple: M8x1, nipple_length: 16.6, dynamic_rating: 83.3, static_rating: 149.5,
     roll_moment: 2670, pitch_moment: 2100, yaw_moment: 2100, mass: 3.6, seal_friction: {standard: 9.1}}
  - {model: SLA55, rail: R55, form: flanged, height: 70, width: 140, length: 205.1, body_length: 156.1,
     clearance: 15, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     thread_depth: 20, nipple: M8x1, nipple_length: 16.6, dynamic_rating: 128.2, static_rating: 220.6,
     roll_moment: 4730, pitch_moment: 3800, yaw_moment: 3750, mass: 6.4, seal_friction: {standard: 10.2}}
