<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>example.bakery.BakingDay</solutionClass>
  <entityClass>example.bakery.BakingLine</entityClass>
  <entityClass>example.bakery.Batch</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>example.bakery.BakeryConstraints</constraintProviderClass>
  </scoreDirectorFactory>

  <!-- The start, from the flow shop objective alone. -->
  <customPhase>
    <customPhaseCommandClass>dev.flowshop.solver.TpfNehPhase</customPhaseCommandClass>
  </customPhase>

  <!-- The full score judges every move. -->
  <localSearch>
    <termination>
      <unimprovedSecondsSpentLimit>1</unimprovedSecondsSpentLimit>
    </termination>
    <unionMoveSelector>
      <listChangeMoveSelector/>
      <moveIteratorFactory>
        <moveIteratorFactoryClass>dev.flowshop.solver.BlockInsertionMoves</moveIteratorFactoryClass>
      </moveIteratorFactory>
      <moveIteratorFactory>
        <moveIteratorFactoryClass>dev.flowshop.solver.DestructionConstructionMoves</moveIteratorFactoryClass>
      </moveIteratorFactory>
    </unionMoveSelector>
  </localSearch>
</solver>
