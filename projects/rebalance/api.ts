export interface RebalanceApi {}

export interface RebalanceEvents {}
