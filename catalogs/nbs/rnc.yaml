# NBS RNC series. Figures from the NBS catalog of components for linear motion, page 50 and the general
# sections. Model-transcribed.
format: 1
vendor: NBS
series: RNC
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
  - {model: R15, size: 15, width: 15, height: 14, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.4, max_length: 4000, cap: C15,
     rail_corner_radius: 0.8, block_corner_radius: 0.8, rail_shoulder_height: 4, block_shoulder_height: 5,
     parallelism_tolerance: {PN: 35, P0: 25, P1: 18}, level_tolerance: {PN: 190, P0: 130, P1: 85},
     level_tolerance_span: 500, radial_clearance: {PN: [4, 14], P0: [-4, 4], P1: [-12, -4], P2: [-20, -12],
     P3: [-28, -20]}}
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
  - {model: RNC15, rail: R15, form: square, height: 24, width: 34, length: 66, body_length: 40,
     clearance: 4.6, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5.6, nipple_length: 5.3, dynamic_rating: 6.85, static_rating: 12.7, roll_moment: 70,
     pitch_moment: 50, yaw_moment: 50, mass: 0.17, seal_friction: {standard: 3.1}}
  - {model: RNC20, rail: R20, form: square, height: 28, width: 42, length: 77.8, body_length: 48.8,
     clearance: 5, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 7, nipple: M6x1, nipple_length: 16.6, dynamic_rating: 14.5, static_rating: 25.6,
     roll_moment: 220, pitch_moment: 180, yaw_moment: 180, mass: 0.26, seal_friction: {standard: 3.9}}
  - {model: RNC25, rail: R25, form: square, height: 33, width: 48, length: 88, body_length: 57, clearance: 7,
     side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6, thread_depth: 8.4,
     nipple: M6x1, nipple_length: 16.6, dynamic_rating: 21.4, static_rating: 40, roll_moment: 360,
     pitch_moment: 320, yaw_moment: 310, mass: 0.38, seal_friction: {standard: 4.4}}
  - {model: RNC30, rail: R30, form: square, height: 42, width: 60, length: 109, body_length: 72, clearance: 9,
     side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8, thread_depth: 11.2,
     nipple: M6x1, nipple_length: 16.6, dynamic_rating: 29.8, static_rating: 54.9, roll_moment: 600,
     pitch_moment: 500, yaw_moment: 490, mass: 0.81, seal_friction: {standard: 5.4}}
  - {model: RNC35, rail: R35, form: square, height: 48, width: 70, length: 119, body_length: 80,
     clearance: 9.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 11.2, nipple: M6x1, nipple_length: 16.6, dynamic_rating: 39.6, static_rating: 70.1,
     roll_moment: 960, pitch_moment: 750, yaw_moment: 730, mass: 1.2, seal_friction: {standard: 7.4}}
  - {model: RNC45, rail: R45, form: square, height: 60, width: 86, length: 148.2, body_length: 105,
     clearance: 14, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 14, nipple: M8x1, nipple_length: 16.6, dynamic_rating: 67.4, static_rating: 121,
     roll_moment: 2160, pitch_moment: 1700, yaw_moment: 1680, mass: 2.1, seal_friction: {standard: 9.1}}
  - {model: RNC55, rail: R55, form: square, height: 68, width: 100, length: 170, body_length: 121,
     clearance: 15, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 15, nipple: M8x1, nipple_length: 16.6, dynamic_rating: 99.4, static_rating: 171,
     roll_moment: 3670, pitch_moment: 2930, yaw_moment: 2880, mass: 3.6, seal_friction: {standard: 10.2}}
