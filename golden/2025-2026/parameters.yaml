# Figures from PJM's posted planning parameters for the 2025/2026 Base Residual Auction.
# The offers beside this file are synthetic, sized to the MW that PJM reported cleared.
delivery_year: 2025/2026

region:
  irm: 0.178
  elcc: 0.79
  fpr: 0.9387

cone_areas:
  1: {prior_cone: 123117.581779, index_change: 0.057963604953}
  2: {prior_cone: 123919.533693, index_change: 0.061806981002}
  3: {prior_cone: 118329.551861, index_change: 0.059285809862}
  4: {prior_cone: 118504.998988, index_change: 0.04393635822}

zones:
  AE: {net_eas: 38334.916}
  DPL: {net_eas: 62277.1699}
  JCPL: {net_eas: 39285.1608}
  PECO: {net_eas: 37008.8431}
  PS: {net_eas: 37684.0857}
  RECO: {net_eas: 46279.8687}
  BGE: {net_eas: 121400.5571}
  PEPCO: {net_eas: 69940.8712}
  METED: {net_eas: 70946.2741}
  PENELEC: {net_eas: 76316.8441}
  PPL: {net_eas: 51401.861}
  AEP: {net_eas: 76444.6619}
  APS: {net_eas: 88669.1406}
  ATSI: {net_eas: 59825.9012}
  DAYTON: {net_eas: 72917.036}
  DEOK: {net_eas: 68919.9415}
  DLCO: {net_eas: 70584.8314}
  DOM: {net_eas: 84075.5097}
  EKPC: {net_eas: 55934.6204}
  OVEC: {net_eas: 70924.0827}
  COMED: {net_eas: 41504.9493}

areas:
  RTO: {reliability_requirement: 144450, frr_adjustment: 10886.4, ee_addback: 1459.8, net_eas: 64245.4616}
  MAAC: {reliability_requirement: 53342.3, ee_addback: 674.08047, cetl: 3222, ceto: -1207}
  EMAAC: {reliability_requirement: 30953.4, ee_addback: 410.1, cetl: 8717, ceto: 5335}
  SWMAAC: {reliability_requirement: 13508.8, ee_addback: 151.8, cetl: 8467, ceto: 6772}
  PS: {reliability_requirement: 10664, ee_addback: 167.2, cetl: 8501, ceto: 6389}
  PS NORTH: {reliability_requirement: 5415.8, ee_addback: 88.4, cetl: 4282, ceto: 2957}
  DPL SOUTH: {reliability_requirement: 2750.4, ee_addback: 24, cetl: 2030, ceto: 1435}
  PEPCO: {reliability_requirement: 6557.3, ee_addback: 80, cetl: 6572, ceto: 4336}
  ATSI: {reliability_requirement: 12186, ee_addback: 68.5, cetl: 10846, ceto: 4406}
  ATSI-CLEVELAND: {reliability_requirement: 5064, ee_addback: 6.5709, cetl: 4713, ceto: 3428}
  COMED: {reliability_requirement: 20819.6, ee_addback: 337.6, cetl: 5254, ceto: -3270}
  BGE: {reliability_requirement: 6940.7, ee_addback: 71.81055, cetl: 6031, ceto: 4620}
  PL: {reliability_requirement: 8765.4, ee_addback: 45.7, cetl: 4681, ceto: -145}
  DAYTON: {reliability_requirement: 3521.8, ee_addback: 18.5, cetl: 3931, ceto: 2603}
  DEOK: {reliability_requirement: 5596.1, frr_adjustment: 34.3596, ee_addback: 24.9, cetl: 5387, ceto: 2797}
  DOM: {reliability_requirement: 25746.2, ee_addback: 154.22841, cetl: 5164, ceto: 5156}

prd:
  - {area: EMAAC, mw: 14, price: 0.01}
  - {area: PEPCO, mw: 75, price: 0.01}
  - {area: BGE, mw: 135, price: 0.01}
