# Synthetic: Price Responsive Demand on both sides of the clearing price, and what load pays.
delivery_year: 2026/2027
region: {elcc: 80%, fpr: 0.9173}
zones:
  AE: {peak_load: 400}
  DPL: {peak_load: 400}
  JCPL: {peak_load: 400}
  PECO: {peak_load: 400}
  PS: {peak_load: 400}
  RECO: {peak_load: 400}
  BGE: {peak_load: 400}
  PEPCO: {peak_load: 400}
  METED: {peak_load: 400}
  PENELEC: {peak_load: 400}
  PPL: {peak_load: 400}
  AEP: {peak_load: 2000}
  APS: {peak_load: 400}
  ATSI: {peak_load: 400}
  DAYTON: {peak_load: 400}
  DEOK: {peak_load: 400}
  DLCO: {peak_load: 400}
  DOM: {peak_load: 400}
  EKPC: {peak_load: 400}
  OVEC: {peak_load: 400}
  COMED: {peak_load: 400}
areas:
  RTO: {reliability_requirement: 10000, gross_cone: 400, net_cone: 200}
prd:
  - {area: BGE, mw: 100.5, price: 100}
  - {area: AEP, mw: 50, price: 300}
