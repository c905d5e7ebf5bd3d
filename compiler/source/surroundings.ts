type Division = 'IDENTIFICATION' | 'ENVIRONMENT' | 'DATA' | 'PROCEDURE';

/** The little that must be known of a program before it is parsed, gathered from its words as they pass. */
export class Surroundings {
  /** Absent in a copybook read by itself. */
  division?: Division;
  debuggingMode = false;
  decimalComma = false;
  private previous = '';
  private depth = 0;

  see(word: string): void {
    switch (word) {
      case 'DIVISION':
        this.enter(this.previous);
        break;
      case 'PROGRAM-ID':
        this.division = 'IDENTIFICATION';
        // Contained programs inherit these two; the next program in the file does not.
        if (this.depth++ === 0) this.debuggingMode = this.decimalComma = false;
        break;
      case 'PROGRAM':
        if (this.previous === 'END' && this.depth > 0) this.depth--;
        break;
      case 'SECTION':
        if (this.division === 'IDENTIFICATION') this.division = 'ENVIRONMENT';
        break;
      case 'MODE':
        if (this.previous === 'DEBUGGING') this.debuggingMode = true;
        break;
      case 'DECIMAL-POINT':
        this.decimalComma = true;
    }
    this.previous = word;
  }

  private enter(name: string): void {
    if (name === 'ID' || name === 'IDENTIFICATION') this.division = 'IDENTIFICATION';
    else if (name === 'ENVIRONMENT' || name === 'DATA' || name === 'PROCEDURE') this.division = name;
  }
}
