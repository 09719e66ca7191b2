<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.flowshop.domain.FlowShopSchedule</solutionClass>
  <entityClass>dev.flowshop.domain.ProductionLine</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>dev.flowshop.solver.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>dev.flowshop.solver.AutoStartPhase</customPhaseCommandClass>
  </customPhase>
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>dev.flowshop.solver.AutoPhase</moveIteratorFactoryClass>
    </moveIteratorFactory>
    <acceptor>
      <acceptorType>HILL_CLIMBING</acceptorType>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
