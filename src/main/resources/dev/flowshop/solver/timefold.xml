<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.flowshop.domain.FlowShopSchedule</solutionClass>
  <entityClass>dev.flowshop.domain.ProductionLine</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>dev.flowshop.solver.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>
  <constructionHeuristic/>
  <localSearch/>
</solver>
