/**
 * Compiles `for (start; test; step) body` as `start; if (test) do { body; step } while (test)`.
 *
 * V8 computes a value as late as it can, and moves it out of a loop only if the loop's body is sure to run.
 * Without this, every pass of a kernel's loop would make its constants again.
 */
import {
  BlockStatement,
  ForStatement,
  FunctionDeclaration,
  IfStatement,
  Node,
  type Parser,
  type Statement,
  WhileStatement,
} from 'assemblyscript';

function rotate(statement: Statement): Statement {
  if (statement instanceof BlockStatement) statement.statements = statement.statements.map(rotate);
  if (statement instanceof IfStatement) {
    statement.ifTrue = rotate(statement.ifTrue);
    statement.ifFalse &&= rotate(statement.ifFalse);
  }
  if (statement instanceof ForStatement || statement instanceof WhileStatement)
    statement.body = rotate(statement.body);
  if (!(statement instanceof ForStatement)) return statement;
  const { initializer, condition, incrementor, body, range } = statement;
  // A `continue` would skip the step.
  if (!initializer || !condition || !incrementor || /\bcontinue\b/.test(range.toString())) return statement;
  const pass = Node.createBlockStatement([body, Node.createExpressionStatement(incrementor)], range);
  const loop = Node.createIfStatement(condition, Node.createDoStatement(pass, condition, range), null, range);
  return Node.createBlockStatement([initializer, loop], range);
}

/** A transform for the AssemblyScript compiler. */
export class RotateLoops {
  afterParse(parser: Parser): void {
    for (const source of parser.sources.filter(({ isLibrary }) => !isLibrary)) {
      for (const statement of source.statements) {
        if (statement instanceof FunctionDeclaration && statement.body) rotate(statement.body);
      }
    }
  }
}
